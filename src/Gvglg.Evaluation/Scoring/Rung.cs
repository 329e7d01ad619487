namespace Gvglg.Evaluation;

/// <summary>
/// How high a level stands on the ladder of verdicts: valid, then proven, then non-trivial. Each rung includes those
/// below it.
/// </summary>
public sealed class Rung
{
    private readonly int height;

    private Rung(int height, string name, string title) => (this.height, Name, Title) = (height, name, title);

    /// <summary>Below the ladder: the level breaks a hard constraint.</summary>
    public static Rung Invalid { get; } = new(0, "invalid", "invalid");

    /// <summary>It has one avatar for each player.</summary>
    public static Rung Valid { get; } = new(1, "valid", "valid, but not proven");

    /// <summary>An action log replays to a win.</summary>
    public static Rung Proven { get; } = new(2, "proven", "valid and proven");

    /// <summary>It is not won by waiting, by luck or in a few moves, nor lost in a moment's hesitation.</summary>
    public static Rung NonTrivial { get; } = new(3, "non-trivial", "valid, proven and non-trivial");

    /// <summary>The three rungs, lowest first.</summary>
    public static IReadOnlyList<Rung> Ladder { get; } = [Valid, Proven, NonTrivial];

    /// <summary>One word, as for the head of a column.</summary>
    public string Name { get; }

    /// <summary>What is said of a level that gets no higher.</summary>
    public string Title { get; }

    /// <summary>The highest rung that a level reaches without leaving one out.</summary>
    public static Rung Of(bool isValid, bool isProven, bool isNonTrivial) =>
        !isValid ? Invalid : !isProven ? Valid : !isNonTrivial ? Proven : NonTrivial;

    /// <summary>Whether this is <paramref name="other"/> or above it.</summary>
    public bool Reaches(Rung other) => height >= other.height;

    /// <inheritdoc/>
    public override string ToString() => Name;
}
