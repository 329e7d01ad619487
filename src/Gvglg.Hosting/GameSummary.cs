using Gvglg.Sdk;

namespace Gvglg.Hosting;

/// <summary>A game's description and analysis as plain data: what <c>describe --json</c> prints, and what an entry in another language reads.</summary>
public sealed record GameSummary(
    string Name,
    int Players,
    IReadOnlyDictionary<string, string> Parameters,
    IReadOnlyList<GameSummary.Sprite> Sprites,
    IReadOnlyList<GameSummary.Rule> Interactions,
    IReadOnlyList<GameSummary.Ending> Terminations,
    IReadOnlyDictionary<string, IReadOnlyList<string>> Mapping,
    IReadOnlyList<string> StartingAvatars,
    IReadOnlyList<string> EmptyTile,
    string? Border,
    IReadOnlyList<string> WinDependsOn)
{
    public static GameSummary Of(GameDescription game) => Of(game, new Legend(game));

    private static GameSummary Of(GameDescription game, Legend legend) => new(
        game.Name,
        game.PlayerCount,
        game.Definition.Parameters,
        [.. game.Sprites.Select(sprite => SummaryOf(sprite, game, game.Analyzer, legend))],
        [.. game.Interactions.Select(SummaryOf)],
        [.. game.GetTerminationConditions().Select(SummaryOf)],
        game.GetLevelMapping().ToDictionary(entry => entry.Key.ToString(), entry => entry.Value),
        game.Analyzer.StartingAvatars,
        game.Analyzer.EmptyTile,
        game.Analyzer.BorderSprite,
        [.. game.Analyzer.Sprites.Where(game.Mechanics.Stakes.WinDependsOn.Contains)]);

    private static Ending SummaryOf(TerminationData ending) =>
        new(ending.Type, ending.Named, ending.Limit, ending.Win, ending.Wins, ending.Parameters.Given);

    private static Sprite SummaryOf(SpriteData sprite, GameDescription game, GameAnalyzer analyzer, Legend legend) =>
        new(
        sprite.Name,
        sprite.Type,
        sprite.Category == SpriteCategory.Movable ? "moving" : sprite.Category.ToString().ToLowerInvariant(),
        analyzer.GetRole(sprite.Name).ToString().ToLowerInvariant(),
        analyzer.GetSpawns(sprite.Name),
        sprite.IsImplicit,
        analyzer.IsAbstract(sprite.Name),
        analyzer.IsBackground(sprite.Name),
        analyzer.IsSpawned(sprite.Name),
        analyzer.GoalSprites.Contains(sprite.Name),
        analyzer.RequiredSprites.Contains(sprite.Name),
        analyzer.PlaceableSprites.Contains(sprite.Name),
        sprite.IsSingleton,
        analyzer.GetPriority(sprite.Name),
        sprite.Parents,
        sprite.Parameters.SpriteNames,
        sprite.Parameters.Given,
        analyzer.Sprites.Contains(sprite.Name) ? SpriteParts.Of(game, sprite) : [],
        analyzer.Sprites.Contains(sprite.Name) ? legend.Describe(sprite.Name) : []);

    private static Rule SummaryOf(InteractionData rule) => new(
        rule.First,
        rule.Seconds,
        rule.Type,
        rule.ScoreChange,
        rule.Parameters.SpriteNames,
        rule.Parameters.Given,
        rule.Delayed is { } later ? SummaryOf(later) : null);

    public sealed record Sprite(
        string Name,
        string Type,
        string Category,
        string Role,
        IReadOnlyList<string> Spawns,
        bool Implicit,
        bool Abstract,
        bool Background,
        bool Spawned,
        bool Goal,
        bool Required,
        bool Placeable,
        bool Singleton,
        int Priority,
        IReadOnlyList<string> Parents,
        IReadOnlyList<string> Sprites,
        IReadOnlyDictionary<string, string> Parameters,
        IReadOnlyList<string> Parts,
        IReadOnlyList<string> Does)
    {
        /// <summary>What sets it apart, in words.</summary>
        public string Notes()
        {
            (bool Holds, string Note)[] notes =
            [
                (Implicit, "implicit"),
                (Abstract, "abstract"),
                (Background, "background"),
                (Goal, "goal"),
                (Required, "required"),
                (Spawned, "spawned"),
                (Singleton, "singleton"),
                (Spawns.Count > 0, $"spawns or becomes {string.Join(' ', Spawns)}"),
            ];
            return string.Join(", ", Parts.Concat(notes.Where(note => note.Holds).Select(note => note.Note)));
        }
    }

    public sealed record Rule(
        string First,
        IReadOnlyList<string> Seconds,
        string Type,
        int ScoreChange,
        IReadOnlyList<string> Sprites,
        IReadOnlyDictionary<string, string> Parameters,
        Rule? Delayed);

    public sealed record Ending(
        string Type, IReadOnlyList<string> Sprites, int Limit, bool Win, IReadOnlyList<bool> Wins, IReadOnlyDictionary<string, string> Parameters);
}
