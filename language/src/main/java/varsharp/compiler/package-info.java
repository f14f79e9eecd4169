/** The front end as one call: from source files to diagnostics and bound bodies. */
package varsharp.compiler;
