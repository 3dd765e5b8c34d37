package dev.proviso.checkers.arithmetic;

/** The uses of a number that make a wrong one dangerous. */
enum Purpose {
    ALLOCATION("the size of an allocation"),
    LENGTH("a length"),
    INDEX("an index");

    private final String words;

    Purpose(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }
}
