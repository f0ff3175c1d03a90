package org.harmoshare.report.internal.sheets;

import java.util.List;
import org.harmoshare.report.document.Cell;

/** Rows under one line of distinct headings. No cell holds an interval. */
record Sheet(String name, List<String> headings, List<List<Cell>> rows) {}
