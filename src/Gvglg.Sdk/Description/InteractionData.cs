using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>One line of a game's InteractionSet: an effect on the first sprite when it meets a second.</summary>
public sealed class InteractionData
{
    /// <summary>Stands among <see cref="Seconds"/> for the edge of the screen.</summary>
    public const string Edge = "EOS";

    /// <summary>Stands among <see cref="Seconds"/> for a timer, and as <see cref="First"/> when the timer acts on no sprite.</summary>
    public const string Time = "TIME";

    internal InteractionData(GameDefinition game, InteractionDefinition rule, int index)
    {
        Index = index;
        Effect = rule.Effect;
        Meaning = rule.Meaning;
        First = NameOf(game, rule.First);
        Seconds = [.. rule.Seconds.Select(id => NameOf(game, id))];
        FirstSprites = game.NamesOf(game.FamilyOf(rule.First));
        SecondSprites = game.NamesOf(rule.Seconds.SelectMany(game.FamilyOf));
        Parameters = new ParameterSet(game, rule.Arguments);
        Delayed = rule.Delayed is { } delayed ? new InteractionData(game, delayed, index) : null;
    }

    /// <summary>Its place in <see cref="GameDescription.Interactions"/>, as in <see cref="GameEvent.Rule"/>.</summary>
    public int Index { get; }

    /// <summary>The effect with a capital first letter, such as <c>KillSprite</c>.</summary>
    public string Type => Effect.ToString();

    /// <summary>The first sprite, as the rule names it.</summary>
    public string First { get; }

    /// <summary>The second sprites, as the rule names them.</summary>
    public IReadOnlyList<string> Seconds { get; }

    /// <summary>Every sprite that counts as <see cref="First"/>: itself, those nested in it, and the groups it is nested in.</summary>
    public IReadOnlyList<string> FirstSprites { get; }

    /// <summary>Every sprite that counts as one of <see cref="Seconds"/>.</summary>
    public IReadOnlyList<string> SecondSprites { get; }

    /// <summary>The effect's parameters, defaults included.</summary>
    public ParameterSet Parameters { get; }

    /// <summary>What the first player scores when the effect happens.</summary>
    public int ScoreChange => Parameters.GetInts("scoreChange") is [var first, ..] ? first : 0;

    /// <summary>
    /// As in Java GVGAI, what the effect creates, or kills or replaces everywhere. <see cref="Parameters"/> has the
    /// rest.
    /// </summary>
    public IReadOnlyList<string> Sprites => [.. JavaLists.FieldsListedFor(Effect).SelectMany(Parameters.GetSprites)];

    /// <summary>For <c>addTimer</c>, the effect that happens later.</summary>
    public InteractionData? Delayed { get; }

    /// <summary>Whether the effect stops the first sprite from entering the second.</summary>
    public bool Blocks => Meaning.Blocks.HasFlag(Party.First);

    /// <summary>Whether the effect can destroy the first sprite: always, under a condition, or by wearing down its health.</summary>
    public bool KillsFirst => Meaning.Kills.HasFlag(Party.First);

    /// <summary>Whether the effect can destroy the second sprite.</summary>
    public bool KillsSecond => Meaning.Kills.HasFlag(Party.Second);

    /// <summary>The sprite that the effect destroys or wounds wherever it is, as <c>killAll</c> does.</summary>
    public string? KillsElsewhere => Meaning.KillsAll ?? Meaning.HealthOf;

    internal EffectKind Effect { get; }

    internal EffectMeaning Meaning { get; }

    /// <summary>The line in VGDL.</summary>
    public override string ToString() => $"{First} {string.Join(' ', Seconds)} > {char.ToLowerInvariant(Type[0])}{Type[1..]} {Parameters}".TrimEnd();

    private static string NameOf(GameDefinition game, int id) => id switch
    {
        InteractionDefinition.Edge => Edge,
        InteractionDefinition.Time => Time,
        _ => game.Sprites[id].Name,
    };
}
