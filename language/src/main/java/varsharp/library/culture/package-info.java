/** Cultures: their names, their data from ICU, and how they compare text. ICU loads only when it is needed. */
package varsharp.library.culture;
