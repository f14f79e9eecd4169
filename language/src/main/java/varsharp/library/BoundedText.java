package varsharp.library;

import varsharp.numbers.Allowance;

/** A string that is put together from parts whose number and size the program chooses. */
final class BoundedText {
    private final StringBuilder text = new StringBuilder();
    private final RunAllowance allowance;
    private int parts;

    BoundedText(RunAllowance allowance) {
        this.allowance = allowance;
    }

    void append(String part) {
        long length = (long) text.length() + part.length();
        if (length > text.capacity()) {
            allowance.reserveText(length);
        }
        allowance.pollAt(part.length() > Allowance.STRIDE ? -1 : parts++);
        text.append(part);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
