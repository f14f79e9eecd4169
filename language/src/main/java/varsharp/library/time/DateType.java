package varsharp.library.time;

/** The .NET type that is written or read, in the order of the library's enum of this name. */
public enum DateType {
    DATE_TIME("DateTime", "dDfFgGmMoOrRstTuUyY", ""),
    DATE_TIME_OFFSET("DateTime", "dDfFgGmMoOrRstTuyY", ""),
    DATE_ONLY("DateOnly", "dDmMoOrRyY", ":tfFhHmszK"),
    TIME_ONLY("TimeOnly", "oOrRtT", "dMy/zk");

    private final String nameInMessages;
    private final String standardFormats;
    private final String foreignLetters;

    DateType(String nameInMessages, String standardFormats, String foreignLetters) {
        this.nameInMessages = nameInMessages;
        this.standardFormats = standardFormats;
        this.foreignLetters = foreignLetters;
    }

    String nameInMessages() {
        return nameInMessages;
    }

    boolean hasStandardFormat(char letter) {
        return standardFormats.indexOf(letter) >= 0;
    }

    /** Whether the type can write this character of a custom format. */
    boolean hasLetter(char letter) {
        return foreignLetters.indexOf(letter) < 0;
    }
}
