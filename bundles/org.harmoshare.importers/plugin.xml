<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.harmoshare.core.importers">
    <importer id="xlsx" name="Excel workbook" extensions="xlsx" fallback="true" class="org.harmoshare.importers.internal.table.XlsxImporter">
      <description>A table of waveforms or of phasors on a sheet.</description>
      <option name="sheet" label="Sheet" type="text">The sheet to read, where several hold a table.</option>
      <option name="sample-rate" label="Sample rate" type="quantity" unit="Hz">Samples a second, in place of the file's own times.</option>
      <option name="decimal" label="Decimal mark" type="choice" choices="point,comma">Needed only where the numbers leave doubt.</option>
    </importer>
    <importer id="csv" name="Text table" extensions="csv,tsv,txt" fallback="true" class="org.harmoshare.importers.internal.table.CsvImporter">
      <description>A table of waveforms or of phasors, parted by commas, semicolons, tabs or blanks.</description>
      <option name="sample-rate" label="Sample rate" type="quantity" unit="Hz">Samples a second, in place of the file's own times.</option>
      <option name="decimal" label="Decimal mark" type="choice" choices="point,comma">Needed only where the numbers leave doubt.</option>
      <option name="encoding" label="Encoding" type="text">Needed only for text that is neither Unicode nor Windows-1252.</option>
    </importer>
  </extension>
</plugin>
