package org.harmoshare.core.extensions;

import java.util.List;

/** An installed format of networks, with the endings of its files' names in lower case. */
public record NetworkFormat(String id, String name, List<String> extensions) {}
