using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>One line of a game's TerminationSet.</summary>
public sealed class TerminationData
{
    private static readonly string[] SpriteParameters = ["stype", "stype1", "stype2", "stype3"];

    internal TerminationData(GameDefinition game, TerminationDefinition termination)
    {
        Kind = termination.Kind;
        Parameters = new ParameterSet(game, termination.Arguments);
        Sprites = [.. SpriteParameters.SelectMany(Parameters.GetSprites)];
        Counted = [.. Sprites.SelectMany(name => game.NamesOf(game.FamilyOf(game.SpriteId(name))))];
        Limit = Parameters.GetInt("limit");
        Wins = Parameters.GetFlags("win");
    }

    /// <summary>Its class, such as <c>SpriteCounter</c> or <c>Timeout</c>.</summary>
    public string Type => Kind.ToString();

    /// <summary>The count of sprites, or the tick, at which it ends the game.</summary>
    public int Limit { get; }

    /// <summary>Whether it is a win for the first player.</summary>
    public bool Win => Wins is [true, ..];

    /// <summary>Whether it is a win, for each player.</summary>
    public IReadOnlyList<bool> Wins { get; }

    /// <summary>The sprites that it names.</summary>
    public IReadOnlyList<string> Sprites { get; }

    /// <summary>Every sprite that it counts, nested ones included. One that counts twice is listed twice.</summary>
    public IReadOnlyList<string> Counted { get; }

    /// <summary>Its parameters, defaults included.</summary>
    public ParameterSet Parameters { get; }

    /// <summary>Whether it ends the game on a count of sprites. <c>Timeout</c> does not, and <c>StopCounter</c> only holds off the others.</summary>
    public bool IsCounter => Kind is not (TerminationKind.Timeout or TerminationKind.StopCounter);

    /// <summary>Whether more sprites than <see cref="Limit"/> end the game too.</summary>
    public bool EndsAboveLimit => Kind == TerminationKind.SpriteCounterMore || (Kind == TerminationKind.MultiSpriteCounter && Parameters.GetFlag("min"));

    internal TerminationKind Kind { get; }

    /// <summary>
    /// Whether its condition is met when <paramref name="countOf"/> gives the number of each sprite. The condition of a <c>StopCounter</c> is
    /// that under which it holds off the others.
    /// </summary>
    public bool Holds(Func<string, int> countOf)
    {
        var count = Counted.Sum(countOf);
        return Kind switch
        {
            TerminationKind.Timeout => false,
            TerminationKind.SpriteCounter => count <= Limit,
            TerminationKind.StopCounter => Parameters.GetFlag("min") ? count > Limit : count == Limit,
            TerminationKind.MultiSpriteCounterSubTypes => count == Limit && Counted.Count(name => countOf(name) > 0) == Parameters.GetInt("subTypesNum"),
            _ => EndsAboveLimit ? count >= Limit : count == Limit,
        };
    }

    /// <summary>The line in VGDL.</summary>
    public override string ToString() => $"{Type} {Parameters}".TrimEnd();
}
