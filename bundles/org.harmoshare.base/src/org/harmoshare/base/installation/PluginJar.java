package org.harmoshare.base.installation;

import java.nio.file.Path;

/**
 * The jar of an added bundle.
 *
 * @param fault why it cannot be used; empty if it can
 */
public record PluginJar(String id, String version, Path file, String fault) {}
