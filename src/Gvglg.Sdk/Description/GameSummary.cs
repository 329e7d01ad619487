namespace Gvglg.Sdk;

/// <summary>A game's description and analysis as plain data: what <c>describe --json</c> prints, and what an entry in another language reads.</summary>
internal sealed record GameSummary(
    string Name,
    int Players,
    IReadOnlyDictionary<string, string> Parameters,
    IReadOnlyList<GameSummary.Sprite> Sprites,
    IReadOnlyList<GameSummary.Rule> Interactions,
    IReadOnlyList<GameSummary.Ending> Terminations,
    IReadOnlyDictionary<string, IReadOnlyList<string>> Mapping,
    IReadOnlyList<string> StartingAvatars,
    IReadOnlyList<string> EmptyTile,
    string? Border)
{
    public static GameSummary Of(GameDescription game) => new(
        game.Name,
        game.PlayerCount,
        game.Definition.Parameters,
        [.. game.GetAllSpriteData().Select(sprite => SummaryOf(sprite, game.Analyzer))],
        [.. game.Interactions.Select(SummaryOf)],
        [.. game.GetTerminationConditions()
            .Select(ending => new Ending(ending.Type, ending.Sprites, ending.Limit, ending.Win, ending.Wins, ending.Parameters.Given))],
        game.GetLevelMapping().ToDictionary(entry => entry.Key.ToString(), entry => entry.Value),
        game.Analyzer.StartingAvatars,
        game.Analyzer.EmptyTile,
        game.Analyzer.BorderSprite);

    private static Sprite SummaryOf(SpriteData sprite, GameAnalyzer analyzer) => new(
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
        sprite.Sprites,
        sprite.Parameters.Given);

    private static Rule SummaryOf(InteractionData rule) =>
        new(rule.First, rule.Seconds, rule.Type, rule.ScoreChange, rule.Sprites, rule.Parameters.Given, rule.Delayed is { } later ? SummaryOf(later) : null);

    internal sealed record Sprite(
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
        IReadOnlyDictionary<string, string> Parameters)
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
            return string.Join(", ", notes.Where(note => note.Holds).Select(note => note.Note));
        }
    }

    internal sealed record Rule(
        string First,
        IReadOnlyList<string> Seconds,
        string Type,
        int ScoreChange,
        IReadOnlyList<string> Sprites,
        IReadOnlyDictionary<string, string> Parameters,
        Rule? Delayed);

    internal sealed record Ending(
        string Type, IReadOnlyList<string> Sprites, int Limit, bool Win, IReadOnlyList<bool> Wins, IReadOnlyDictionary<string, string> Parameters);
}
