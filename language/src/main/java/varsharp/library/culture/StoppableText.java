package varsharp.library.culture;

import varsharp.numbers.Allowance;

/** Text for ICU, some of whose work grows faster than its input. Reading it lets the program be stopped. */
final class StoppableText implements CharSequence {
    private final String text;
    private final Allowance allowance;

    StoppableText(String text, Allowance allowance) {
        this.text = text;
        this.allowance = allowance;
    }

    @Override
    public char charAt(int index) {
        allowance.poll();
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
