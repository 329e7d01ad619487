namespace Gvglg.Vgdl;

/// <summary>
/// All that an effect can do with the arguments that one rule gives it. The engine's compiler and the SDK's model of
/// the mechanics both read this, and a test holds the engine's code to it. Sprites go by the names that the rule gives.
/// </summary>
internal sealed record EffectMeaning
{
    /// <summary>Who must be a sprite. With the edge or a timer in that place, nothing happens.</summary>
    public Party Involves { get; init; } = Party.First;

    /// <summary>What must be held for anything to happen.</summary>
    public Holding? Needs { get; init; }

    public Circumstance When { get; init; }

    /// <summary>Who dies. A sprite that <see cref="Becomes"/> another is not counted here.</summary>
    public Party Kills { get; init; }

    /// <summary>The exact type whose sprites all die, wherever they are.</summary>
    public string? KillsAll { get; init; }

    /// <summary>What replaces the first: the first of these or, if <see cref="When"/> fails, the other.</summary>
    public string[] Becomes { get; init; } = [];

    /// <summary>Whether <see cref="Becomes"/> names a family, of which a member is drawn.</summary>
    public bool DrawsMember { get; init; }

    /// <summary>An exact type whose sprites are all replaced, wherever they are, and what replaces them.</summary>
    public (string Old, string New)? ReplacesAll { get; init; }

    /// <summary>What is added beside the two: the first of these or, if <see cref="When"/> fails, the other.</summary>
    public string[] Creates { get; init; } = [];

    /// <summary>Whether it adds another sprite of the first's type.</summary>
    public bool Clones { get; init; }

    /// <summary>A family of spawners, and what they create from then on.</summary>
    public (string Spawners, string Product)? Retools { get; init; }

    public ResourceChange? Changes { get; init; }

    /// <summary>Whether the second gains the resource that the first stands for.</summary>
    public bool Collects { get; init; }

    /// <summary>What is added to the health of the first, or of <see cref="HealthOf"/>.</summary>
    public int Health { get; init; }

    /// <summary>The family of which one is hurt in place of the first.</summary>
    public string? HealthOf { get; init; }

    public bool ClearsScore { get; init; }

    public Movement Moves { get; init; }

    /// <summary>The family whose speed changes, wherever it is.</summary>
    public string? PacesAll { get; init; }

    /// <summary>Who is kept from entering the other's place.</summary>
    public Party Blocks { get; init; }

    /// <summary>Whether every other sprite is put back too.</summary>
    public bool BlocksAll { get; init; }

    /// <summary>The sprite whose effect on the first is turned off for the tick.</summary>
    public string? ShieldsFrom { get; init; }

    /// <summary>Every sprite that it names as one that comes into play.</summary>
    public IEnumerable<string> Products =>
        Becomes.Concat(Creates).Append(ReplacesAll?.New).Append(Retools?.Product).OfType<string>();
}
