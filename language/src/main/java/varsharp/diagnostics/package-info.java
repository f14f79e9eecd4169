/** Errors and warnings: their catalogues of codes and wording, and their collection. */
package varsharp.diagnostics;
