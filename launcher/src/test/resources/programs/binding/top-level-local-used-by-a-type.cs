// The locals of top-level statements are not visible inside types.
int total = 0;
void Reset() => total = 0;
Reset();

class Counter
{
    void Add() => total++;
    void Clear() => Reset();
}
