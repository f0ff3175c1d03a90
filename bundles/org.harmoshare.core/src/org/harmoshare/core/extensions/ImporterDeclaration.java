package org.harmoshare.core.extensions;

import java.util.List;

/**
 * An installed importer, as its plug-in describes it.
 *
 * @param plugin the contributing bundle's name and version
 * @param extensions the usual endings of its files, for file dialogs
 */
public record ImporterDeclaration(
    String id,
    String name,
    String description,
    String plugin,
    List<String> extensions,
    List<Parameter> options) {}
