namespace Gvglg.Evaluation.Patterns;

/// <summary>Neighbouring columns with the same floor, which is 0 in a gap.</summary>
public readonly record struct FloorRun
{
    internal FloorRun(int start, int end, byte floor, bool isPipe) => (Start, End, Floor, IsPipe) = (start, end, floor, isPipe);

    /// <summary>Its first column.</summary>
    public int Start { get; }

    /// <summary>The column after its last.</summary>
    public int End { get; }

    /// <summary>See <see cref="Slice.Floor"/>.</summary>
    public byte Floor { get; }

    /// <summary>Whether the floor is the top of a pipe.</summary>
    public bool IsPipe { get; }

    /// <summary>Its columns.</summary>
    public int Width => End - Start;
}
