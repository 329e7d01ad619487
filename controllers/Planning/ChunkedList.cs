namespace Gvglg.Controllers;

/// <summary>A list that grows without copying, so that no single move of a long search pays for all of it.</summary>
internal sealed class ChunkedList<T>
    where T : struct
{
    private const int Shift = 12;
    private const int Mask = (1 << Shift) - 1;

    private T[][] chunks = new T[16][];

    public int Count { get; private set; }

    public ref T this[int index] => ref chunks[index >> Shift][index & Mask];

    /// <summary>Returns the new item's index.</summary>
    public int Add(T item)
    {
        if (Count >> Shift == chunks.Length)
        {
            Array.Resize(ref chunks, chunks.Length * 2);
        }

        (chunks[Count >> Shift] ??= new T[Mask + 1])[Count & Mask] = item;
        return Count++;
    }

    public T RemoveLast() => this[--Count];

    public void Clear() => Count = 0;
}
