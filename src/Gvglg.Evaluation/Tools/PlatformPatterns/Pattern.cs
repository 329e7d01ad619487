namespace Gvglg.Evaluation.Patterns;

/// <summary>The 23 design patterns of platform levels in table 2 of Dahlskog and Togelius (2013), in its order.</summary>
public enum Pattern : byte
{
    /// <summary>An enemy with no other within two columns at its height.</summary>
    Enemy,

    /// <summary>Two enemies together.</summary>
    TwoHorde,

    /// <summary>Three enemies together.</summary>
    ThreeHorde,

    /// <summary>Four or more enemies together.</summary>
    FourHorde,

    /// <summary>Enemies under a low platform.</summary>
    Roof,

    /// <summary>A hole in the floor.</summary>
    Gap,

    /// <summary>Gaps with short landings between them.</summary>
    MultipleGaps,

    /// <summary>Multiple gaps that differ in width, or whose landings do.</summary>
    VariableGaps,

    /// <summary>An enemy over a gap or within two columns of it.</summary>
    GapEnemy,

    /// <summary>A pillar on the landing between two gaps.</summary>
    PillarGap,

    /// <summary>A floor between two walls that are not both pipes.</summary>
    Valley,

    /// <summary>A floor between two pipes.</summary>
    PipeValley,

    /// <summary>Either valley without enemies.</summary>
    EmptyValley,

    /// <summary>Either valley with enemies.</summary>
    EnemyValley,

    /// <summary>An enemy valley with a platform over it.</summary>
    RoofValley,

    /// <summary>A hanging platform.</summary>
    TwoPath,

    /// <summary>A hanging platform with another above or below it.</summary>
    ThreePath,

    /// <summary>Either path with a reward, and with a gap or an enemy.</summary>
    RiskAndReward,

    /// <summary>Three or more steps up.</summary>
    StairUp,

    /// <summary>Three or more steps down.</summary>
    StairDown,

    /// <summary>Stairs up and down with only floor between them.</summary>
    EmptyStairValley,

    /// <summary>Stairs up and down with enemies between them.</summary>
    EnemyStairValley,

    /// <summary>Stairs up and down with a gap between them.</summary>
    GapStairValley,
}

/// <summary>The five groups of patterns.</summary>
public enum PatternFamily
{
    /// <summary>From <see cref="Pattern.Enemy"/> to <see cref="Pattern.Roof"/>.</summary>
    Enemies,

    /// <summary>From <see cref="Pattern.Gap"/> to <see cref="Pattern.PillarGap"/>.</summary>
    Gaps,

    /// <summary>From <see cref="Pattern.Valley"/> to <see cref="Pattern.RoofValley"/>.</summary>
    Valleys,

    /// <summary>From <see cref="Pattern.TwoPath"/> to <see cref="Pattern.RiskAndReward"/>.</summary>
    Paths,

    /// <summary>From <see cref="Pattern.StairUp"/> to <see cref="Pattern.GapStairValley"/>.</summary>
    Stairs,
}

/// <summary>A pattern, and the columns in which it was found.</summary>
/// <param name="Pattern">Which one.</param>
/// <param name="Start">Its first column.</param>
/// <param name="End">The column after its last.</param>
public readonly record struct PatternMatch(Pattern Pattern, int Start, int End);

/// <summary>The names and families of patterns.</summary>
public static class PatternTable
{
    /// <summary>How many patterns there are.</summary>
    public static int Count => (int)Pattern.GapStairValley + 1;

    /// <summary>The pattern's family.</summary>
    public static PatternFamily Family(this Pattern pattern) => pattern switch
    {
        < Pattern.Gap => PatternFamily.Enemies,
        < Pattern.Valley => PatternFamily.Gaps,
        < Pattern.TwoPath => PatternFamily.Valleys,
        < Pattern.StairUp => PatternFamily.Paths,
        _ => PatternFamily.Stairs,
    };

    /// <summary>Its name in the paper, in small letters: <c>2-horde</c>, <c>gap stair valley</c>.</summary>
    public static string Name(this Pattern pattern) => string.Concat(pattern.ToString().Select(c => char.IsUpper(c) ? $" {char.ToLowerInvariant(c)}" : $"{c}"))
        .TrimStart().Split(' ', 2) switch
    {
        ["two", var rest] => $"2-{rest}",
        ["three", var rest] => $"3-{rest}",
        ["four", var rest] => $"4-{rest}",
        var words => string.Join(' ', words),
    };

    /// <summary>Its name in small letters.</summary>
    public static string Name(this PatternFamily family) => family.ToString().ToLowerInvariant();
}
