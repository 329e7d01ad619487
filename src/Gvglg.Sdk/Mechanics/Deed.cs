using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>
/// What one rule means, whatever its effect is called: what it needs, and what it removes, creates, changes, moves and
/// blocks. Sprites that it acts on from afar are listed by their own names, never by their group's.
/// </summary>
public sealed class Deed
{
    private readonly GameDescription game;
    private readonly EffectMeaning meaning;

    internal Deed(GameDescription game, InteractionData rule)
    {
        this.game = game;
        Rule = rule;
        meaning = (rule.Delayed ?? rule).Meaning;
        var isTimed = rule.Seconds.Contains(InteractionData.Time);
        Seconds = isTimed ? [] : rule.SecondSprites;

        // What a timer left behind meets nobody.
        var present = rule.Delayed is not null ? Party.None
            : (Firsts.Count > 0 ? Party.First : Party.None) | (Seconds.Count > 0 ? Party.Second : Party.None);
        var isOn = rule.Parameters.GetFlag("enabled") && (Seconds.Count == 0 || rule.Parameters.GetInt("repeat") > 0);
        CanHappen = isOn && present.HasFlag(meaning.Involves);
        Kills = meaning.Kills & present;
        AtEdge = rule.Seconds.Contains(InteractionData.Edge) && !meaning.Involves.HasFlag(Party.Second);

        var ticks = rule.Parameters.GetInt("timer");
        var startsAtOnce = isTimed && rule.Parameters.GetInt("nextExecution") == -1;
        Timer = isTimed || rule.Delayed is not null
            ? new Timing(startsAtOnce ? 0 : ticks, rule.Parameters.GetFlag("repeating") ? Math.Max(1, ticks) : null)
            : null;

        Becomes = Existing(meaning.DrawsMember ? meaning.Becomes.SelectMany(Members) : meaning.Becomes);
        Creates = Existing(meaning.Creates);
        KillsElsewhere = Existing(meaning.KillsAll is { } all ? [all] : meaning.Health < 0 ? HealthOf : []);
        Replaces = meaning.ReplacesAll is var (old, heir) && Existing([old, heir]).Length > (old == heir ? 0 : 1)
            ? (old, heir)
            : null;
    }

    /// <summary>The line of the game that says so.</summary>
    public InteractionData Rule { get; }

    /// <summary>The sprites that it acts on. None for a timer without one.</summary>
    public IReadOnlyList<string> Firsts => Rule.FirstSprites;

    /// <summary>The sprites that they must meet. None for a rule of the edge alone, or of time.</summary>
    public IReadOnlyList<string> Seconds { get; }

    /// <summary>Whether the edge of the screen sets it off too.</summary>
    public bool AtEdge { get; }

    /// <summary>When it happens: from the start of the game or, if sprites set it off, from their meeting.</summary>
    public Timing? Timer { get; }

    /// <summary>What must be held for it to happen.</summary>
    public Holding? Needs => meaning.Needs;

    /// <summary>What else decides whether it does all that is listed here.</summary>
    public Circumstance When => meaning.When;

    /// <summary>Which of the two die.</summary>
    public Party Kills { get; }

    /// <summary>What it kills, or hurts until it dies, wherever that is.</summary>
    public IReadOnlyList<string> KillsElsewhere { get; }

    /// <summary>What can replace the first, the likeliest first. It keeps the first's resources.</summary>
    public IReadOnlyList<string> Becomes { get; }

    /// <summary>A sprite of which all are replaced, wherever they are, and what replaces them.</summary>
    public (string Old, string New)? Replaces { get; }

    /// <summary>What it can add to the game, the likeliest first.</summary>
    public IReadOnlyList<string> Creates { get; }

    /// <summary>Whether it adds another sprite like the first.</summary>
    public bool Clones => meaning.Clones;

    /// <summary>Whether the second picks up the resource that the first stands for.</summary>
    public bool Collects => meaning.Collects;

    /// <summary>What it adds to health: below 0 for a wound. It is the first's, unless it kills elsewhere.</summary>
    public int Health => meaning.Health;

    /// <summary>How it moves or turns the first.</summary>
    public Movement Moves => meaning.Moves;

    /// <summary>Which of the two are kept from moving into the other.</summary>
    public Party Blocks => meaning.Blocks;

    /// <summary>The sprite from whose effect it protects the first.</summary>
    public string? ShieldsFrom => meaning.ShieldsFrom;

    /// <summary>Whether the first leaves play: it dies, or becomes something else.</summary>
    public bool RemovesFirst => Kills.HasFlag(Party.First) || Becomes.Count > 0;

    /// <summary>Every sprite that it can bring into play itself, clones aside.</summary>
    public IEnumerable<string> Products => Becomes.Concat(Creates).Concat(Replaces is var (_, heir) ? [heir] : []);

    /// <summary>Every sprite that it can take out of play wherever that is.</summary>
    public IEnumerable<string> RemovesElsewhere => KillsElsewhere.Concat(Replaces is var (old, _) ? [old] : []);

    internal bool CanHappen { get; }

    internal (IEnumerable<string> Spawners, string Product)? Retools =>
        meaning.Retools is var (spawners, product) && game.HasSprite(product) ? (Family(spawners), product) : null;

    private IEnumerable<string> HealthOf => meaning.HealthOf is { } victim ? Family(victim) : [];

    /// <summary>
    /// What it adds to somebody's resources, or takes, when <paramref name="first"/> is the first sprite.
    /// </summary>
    public ResourceChange? GetResourceChange(string first) =>
        Collects && game.GetSprite(first).Pickup is var (resource, amount)
            ? new ResourceChange(Party.Second, resource, amount)
            : meaning.Changes;

    /// <summary>The sprites that must take part for it to take <paramref name="sprite"/> out of play.</summary>
    public IEnumerable<string> GetRemovers(string sprite) =>
        RemovesFirst && Firsts.Contains(sprite) ? Seconds
        : Kills.HasFlag(Party.Second) && Seconds.Contains(sprite) ? Firsts
        : RemovesElsewhere.Contains(sprite) ? Firsts.Concat(Seconds)
        : [];

    /// <summary>The rule in VGDL.</summary>
    public override string ToString() => Rule.ToString();

    private IEnumerable<string> Members(string group) => game.HasSprite(group) ? game.GetSprite(group).Descendants : [];

    private IEnumerable<string> Family(string name) => game.HasSprite(name) ? Members(name).Prepend(name) : [];

    // A group without a class is never in play.
    private string[] Existing(IEnumerable<string> names) =>
        [.. names.Where(name => game.HasSprite(name) && game.GetSprite(name).CanBeCreated).Distinct()];
}

/// <summary>When a timer goes off.</summary>
/// <param name="Delay">The ticks until it first does.</param>
/// <param name="Period">The ticks between repeats, or null if it does not repeat.</param>
public sealed record Timing(int Delay, int? Period);
