package org.harmoshare.report.document;

/** A part of a document. Its texts are shown as they are, and never as markup. */
public sealed interface Block permits Section, Note, Table, Figure, Excerpt, Failure {}
