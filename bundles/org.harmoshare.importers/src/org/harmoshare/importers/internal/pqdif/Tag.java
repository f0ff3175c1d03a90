package org.harmoshare.importers.internal.pqdif;

/**
 * The identifiers of PQDIF that are used, by the first field of each GUID, which is enough to tell
 * them apart.
 */
final class Tag {
  static final int RECORD = 0x4a111440;
  static final int DATA_SOURCE = 0x89738619;
  static final int MONITOR_SETTINGS = 0xb48d858c;
  static final int OBSERVATION = 0x8973861a;
  static final int COMPRESSION_STYLE = 0x8973861b;
  static final int COMPRESSION_ALGORITHM = 0x8973861c;
  static final int CHANNEL_DEFINITIONS = 0xb48d858d;
  static final int CHANNEL_NAME = 0xb48d8590;
  static final int PHASE = 0xb48d8591;
  static final int QUANTITY_TYPE = 0xb48d8592;
  static final int QUANTITY_MEASURED = 0xc690e872;
  static final int SERIES_DEFINITIONS = 0xb48d8598;
  static final int VALUE_TYPE = 0xb48d859c;
  static final int UNITS = 0xb48d859b;
  static final int CHARACTERISTIC = 0x3d786f9e;
  static final int STORAGE_METHOD = 0xb48d85a1;
  static final int USE_TRANSDUCER = 0x62f28181;
  static final int CHANNEL_SETTINGS = 0x62f28182;
  static final int NOMINAL_FREQUENCY = 0x0fa118c3;
  static final int DEFINITION_INDEX = 0xb48d858f;
  static final int SYSTEM_SIDE_RATIO = 0x62f2818a;
  static final int MONITOR_SIDE_RATIO = 0x62f2818b;
  static final int OBSERVATION_NAME = 0x3d786f8a;
  static final int TIME_START = 0x3d786f8c;
  static final int CHANNEL_INSTANCES = 0x3d786f91;
  static final int SERIES_INSTANCES = 0x3d786f93;
  static final int CHANNEL_FREQUENCY = 0x2747d442;
  static final int CHANNEL_GROUP = 0xf90de218;
  static final int SCALE = 0x3d786f96;
  static final int OFFSET = 0x3d786f97;
  static final int SHARED_CHANNEL = 0x8973861f;
  static final int SHARED_SERIES = 0x89738620;
  static final int VALUES = 0x3d786f99;

  static final int WAVEFORM = 0x67f6af80;
  static final int PHASOR = 0x67f6af81;
  static final int VALUE_LOG = 0x67f6af82;
  static final int RESPONSE = 0x67f6af85;
  static final int VALUE = 0x67f6af97;
  static final int AVERAGE = 0x67f6af9a;
  static final int QUADRATIC_MEAN = 0xabaaaa34;
  static final int INSTANT = 0x67f6af9b;
  static final int STATUS = 0xb82b5c82;
  static final int AVERAGE_ANGLE = 0xdc762342;
  static final int BASE_QUANTITY = 0x3d786f95;
  static final int NOMINAL_QUANTITY = 0x0fa118c8;
  static final int TOTAL_THD = 0xa6b31aec;
  static final int TIME = 0xc690e862;
  static final int ANGLE = 0x3d786f9d;
  static final int SPECTRUM = 0xa6b31ae9;
  static final int HARMONIC_GROUP = 0x53be6ba8;

  static final int FLAGGING = 0x2a310a59;
  static final int FLAGGING_BY_IEC = 0x5fd423aa;

  private Tag() {}
}
