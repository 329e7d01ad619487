using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>One line of a game's TerminationSet.</summary>
public sealed class TerminationData
{
    private static readonly string[] SpriteParameters = ["stype", "stype1", "stype2", "stype3"];

    private readonly TerminationMeaning meaning;

    internal TerminationData(GameDefinition game, TerminationDefinition termination)
    {
        Type = termination.Kind.ToString();
        Parameters = new ParameterSet(game, termination.Arguments);
        meaning = termination.Meaning;
        Named = [.. SpriteParameters.SelectMany(Parameters.GetSprites)];
        Sprites = [.. Named.SelectMany(name => JavaLists.LeavesOf(game, name))];
        Counted = [.. Named.SelectMany(name => game.NamesOf(game.FamilyOf(game.SpriteId(name))))];
        Limit = Parameters.GetInt("limit");
        Wins = Parameters.GetFlags("win");
    }

    /// <summary>Its class, such as <c>SpriteCounter</c> or <c>Timeout</c>.</summary>
    public string Type { get; }

    /// <summary>The count of sprites, or the tick, at which it ends the game.</summary>
    public int Limit { get; }

    /// <summary>Whether it is a win for the first player.</summary>
    public bool Win => Wins is [true, ..];

    /// <summary>Whether it is a win, for each player.</summary>
    public IReadOnlyList<bool> Wins { get; }

    /// <summary>The sprites and groups that it names.</summary>
    public IReadOnlyList<string> Named { get; }

    /// <summary>As in Java GVGAI, the sprites that it names, with each group replaced by its members.</summary>
    public IReadOnlyList<string> Sprites { get; }

    /// <summary>Every sprite that it counts, nested ones included. One that counts twice is listed twice.</summary>
    public IReadOnlyList<string> Counted { get; }

    /// <summary>Its parameters, defaults included.</summary>
    public ParameterSet Parameters { get; }

    /// <summary>Whether it ends the game on a count of sprites. <c>Timeout</c> does not, and <c>StopCounter</c> only holds off the others.</summary>
    public bool IsCounter => !IsTimeout && !HoldsOff;

    /// <summary>Whether it ends the game at tick <see cref="Limit"/>.</summary>
    public bool IsTimeout => meaning.Comparison == Comparison.Time;

    /// <summary>Whether the score, or the game's counters, pick the winner when it ends the game.</summary>
    public bool IsDecidedByScore => Parameters.GetFlag("count_score") || Parameters.GetFlag("use_counter");

    /// <summary>Whether fewer sprites than <see cref="Limit"/> end the game too.</summary>
    public bool EndsBelowLimit => meaning.Comparison == Comparison.AtMost;

    /// <summary>Whether more sprites than <see cref="Limit"/> end the game too.</summary>
    public bool EndsAboveLimit => meaning.Comparison == Comparison.AtLeast;

    internal bool HoldsOff => meaning.HoldsOff;

    /// <summary>
    /// Whether its condition is met when <paramref name="countOf"/> gives the number of each sprite. The condition of a <c>StopCounter</c> is
    /// that under which it holds off the others.
    /// </summary>
    public bool Holds(Func<string, int> countOf)
    {
        var count = Counted.Sum(countOf);
        var hasKinds = meaning.Kinds is not { } kinds || Counted.Count(name => countOf(name) > 0) == kinds;
        return hasKinds && meaning.Comparison switch
        {
            Comparison.AtMost => count <= Limit,
            Comparison.Exactly => count == Limit,
            Comparison.AtLeast => count >= Limit,
            Comparison.Above => count > Limit,
            _ => false,
        };
    }

    /// <summary>The line in VGDL.</summary>
    public override string ToString() => $"{Type} {Parameters}".TrimEnd();
}
