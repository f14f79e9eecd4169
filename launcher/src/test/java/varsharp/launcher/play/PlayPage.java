package varsharp.launcher.play;

import static varsharp.launcher.trace.Browser.quoted;

import java.net.URI;
import varsharp.launcher.trace.Browser;

/** The playground in a browser. An action returns once the run that it causes has been shown. */
record PlayPage(Browser browser) {
    private static final String EDITOR = "document.querySelector('.CodeMirror').CodeMirror";
    private static final String VIEWER = "document.getElementById('viewer').contentDocument";

    void visit(URI address) {
        browser.visit(address.toString());
        awaitRun();
    }

    /** Opens a program from the menu. */
    void choose(String key) {
        select("programs", key);
    }

    void select(String id, String value) {
        click("#" + id + " option[value=" + quoted(value) + "]");
    }

    /** Makes this the text of the new program. */
    void write(String source) {
        choose("new");
        replace(source);
        awaitRun();
    }

    /** Does not wait. */
    void replace(String source) {
        browser.evaluate(EDITOR + ".setValue(" + quoted(source) + ")");
    }

    /** Presses keys at the end of a line. */
    void type(int line, String keys) {
        browser.evaluate("(" + EDITOR + ".focus(), " + EDITOR + ".setCursor({line: " + (line - 1) + "}))");
        press(keys);
    }

    void press(String keys) {
        browser.press(keys.chars().mapToObj(Character::toString).toArray(String[]::new));
        // The editor takes a key from its hidden text area a moment after it is pressed.
        browser.evaluate("new Promise(done => setTimeout(done, 50))");
        awaitRun();
    }

    void undo() {
        browser.evaluate(EDITOR + ".undo()");
        awaitRun();
    }

    void click(String selector) {
        browser.click(selector);
        awaitRun();
    }

    /** Gives the verdict. */
    String explore() {
        browser.click("#explore");
        browser.await("document.querySelector('#exploration:not([hidden]) #cancel[hidden]')");
        return browser.text("#headline");
    }

    void awaitOutput(String output) {
        browser.await(VIEWER + ".getElementById('output').textContent === " + quoted(output));
    }

    String source() {
        return text(EDITOR + ".getValue()");
    }

    String status() {
        return browser.text("#status");
    }

    String inViewer(String selector) {
        return text(VIEWER + ".querySelector(" + quoted(selector) + ").textContent.trim()");
    }

    String text(String expression) {
        return (String) browser.evaluate(expression).value();
    }

    private void awaitRun() {
        browser.await("![undefined, 'pending', 'running'].includes(document.body.dataset.run)");
    }
}
