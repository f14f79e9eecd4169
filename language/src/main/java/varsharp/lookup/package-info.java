/** What names mean outside local scopes, and the types that type syntax spells. {@link varsharp.lookup.Scope} is the way in. */
package varsharp.lookup;
