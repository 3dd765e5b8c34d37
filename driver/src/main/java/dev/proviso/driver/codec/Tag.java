package dev.proviso.driver.codec;

/** The number that starts each encoded value. */
final class Tag {
    static final int NULL = 0;
    static final int FALSE = 1;
    static final int TRUE = 2;
    static final int INT = 3;
    static final int LONG = 4;
    static final int STRING = 5;
    static final int SMALL_BIG = 6;
    static final int BIG = 7;
    static final int ENUM = 8;
    static final int LIST = 9;
    static final int SET = 10;
    static final int SORTED_SET = 11;
    static final int MAP = 12;
    static final int SORTED_MAP = 13;
    static final int NODE = 14;
    static final int RECORD_TYPE = 15;

    /** The first of {@link #RECENT} tags, each for a location that the node has had before. */
    static final int LOCATION = 16;

    static final int RECENT = 16;

    /** The first of the tags of records, one for each class. */
    static final int RECORD = LOCATION + RECENT;

    private Tag() {}
}
