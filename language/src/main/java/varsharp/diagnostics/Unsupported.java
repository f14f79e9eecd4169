package varsharp.diagnostics;

import varsharp.api.Problem;
import varsharp.api.Severity;

/** Refusals of valid C#: features that varsharp leaves out, and limits on what it reads. */
public enum Unsupported implements Problem {
    UNSAFE_CODE("VS1001", "unsafe code is not supported"),
    DYNAMIC("VS1002", "'dynamic' is not supported"),
    REFLECTION("VS1003", "'{0}' is not supported: reflection goes no further than type names"),
    FILES("VS1004", "'{0}' is not supported: a program cannot use files"),
    NETWORK("VS1005", "'{0}' is not supported: a program cannot use the network"),
    LIBRARY("VS1006", "'{0}' is part of .NET, but varsharp's library does not have it"),
    LANGUAGE_FEATURE("VS1007", "{0} is not supported"),
    OPAQUE_TREE(
            "VS1007",
            "this program prints or inspects expression trees, which is not supported for a tree with a collection"
                    + " or nested initializer, a method group, a 'ref', an array of several dimensions or a lifted user-defined operator"),
    SOURCE_TOO_LARGE("VS1101", "the file is longer than the limit of {0} characters"),
    NESTED_TOO_DEEPLY("VS1102", "the code is nested more deeply than the limit of {0} levels"),
    CHAIN_TOO_LONG("VS1103", "the expression chains more operations than the limit of {0}"),
    TOO_COMPLEX("VS1104", "{0} is too complex to compile"),
    CONSTANT_TOO_LONG("VS1105", "this constant string is longer than the limit of {0} characters"),
    TYPE_TOO_LARGE("VS1106", "this type has more nested fields or type arguments than the limit of {0}");

    private final Entry entry;

    Unsupported(String code, String template) {
        entry = new Entry(code, Severity.ERROR, template);
    }

    @Override
    public Entry entry() {
        return entry;
    }
}
