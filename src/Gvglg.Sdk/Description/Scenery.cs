namespace Gvglg.Sdk;

/// <summary>Reads from a game's mapping how its tiles are stacked: what lies underneath, what goes together, and what walls a level in.</summary>
internal sealed class Scenery
{
    private readonly GameDescription game;
    private readonly GameAnalyzer analyzer;
    private readonly IReadOnlyList<string>[] stacks;
    private readonly Dictionary<string, IReadOnlyList<string>> tiles;

    public Scenery(GameDescription game, GameAnalyzer analyzer, HashSet<string> mapped)
    {
        this.game = game;
        this.analyzer = analyzer;
        stacks = [.. game.GetLevelMapping().Where(entry => !game.Definition.IsDefaultMapping(entry.Key))
            .OrderBy(entry => entry.Key).Select(entry => entry.Value)];
        Background = [.. analyzer.Sprites.Where(name => mapped.Contains(name) && (IsDecoration(name) || IsGround(name))).OrderByDescending(StacksWith)];
        EmptyTile = FindEmptyTile();
        tiles = game.Sprites.ToDictionary(sprite => sprite.Name, sprite => FindTile(sprite.Name));
        Border = analyzer.Sprites.Where(name => mapped.Contains(name) && CanEnclose(name))
            .OrderByDescending(analyzer.SolidSprites.Contains)
            .ThenByDescending(name => analyzer.AvatarSprites.All(avatar => Blocks(name, avatar)))
            .ThenBy(CanChange)
            .ThenByDescending(name => analyzer.Sprites.Count(other => Blocks(name, other)))
            .FirstOrDefault();
    }

    /// <summary>The most used first.</summary>
    public IReadOnlyList<string> Background { get; }

    public IReadOnlyList<string> EmptyTile { get; }

    public string? Border { get; }

    public IReadOnlyList<string> TileOf(string sprite) => tiles[sprite];

    private int StacksWith(string name) => stacks.Count(stack => stack.Contains(name));

    private bool IsUnderMost(string name) => StacksWith(name) * 2 > stacks.Length && stacks.Count(stack => stack.Count > 1 && stack.Contains(name)) > 1;

    private bool IsDecoration(string name) => game.GetSprite(name) is { MovesByItself: false, IsResource: false } && !analyzer.Matters(name);

    // A floor may have rules of its own, such as ground that keeps the avatar from the drop below it.
    private bool IsGround(string name) =>
        !game.GetSprite(name).MovesByItself && IsUnderMost(name) && !analyzer.GoalSprites.Contains(name) && analyzer.GetRole(name) != SpriteRole.Solid;

    private IReadOnlyList<string> FindEmptyTile()
    {
        string[] underMost = [.. Background.Where(IsUnderMost)];
        if (underMost.Length > 0)
        {
            // The mapping's own order, where it has such a tile, lets a level keep the game's characters.
            return stacks.FirstOrDefault(stack => stack.Order().SequenceEqual(underMost.Order())) ?? underMost;
        }

        var underAvatar = stacks.Where(stack => stack.Any(analyzer.StartingAvatars.Contains)).SelectMany(stack => stack);
        return [.. Background.Where(IsDrawnUnderneath).OrderByDescending(underAvatar.Contains).Take(1)];
    }

    private bool IsDrawnUnderneath(string name) =>
        stacks.Any(stack => stack.Count > 1 && stack.Contains(name))
            || game.DrawingOrder.TakeWhile(other => other != name).All(other => !analyzer.Matters(other));

    private IReadOnlyList<string> FindTile(string sprite)
    {
        bool BringsAvatar(IReadOnlyList<string> stack) => stack.Any(name => name != sprite && game.GetSprite(name).IsAvatar);
        IReadOnlyList<string>? stack = stacks.Where(stack => stack.Contains(sprite) && !BringsAvatar(stack))
            .OrderBy(stack => stack.Count(name => !Background.Contains(name)))
            .ThenByDescending(stack => stack.Count(EmptyTile.Contains))
            .ThenBy(stack => stack.Count)
            .FirstOrDefault();
        if (stack is null)
        {
            return [.. EmptyTile.Union([sprite])];
        }

        // Ground with rules of its own is missing on purpose from under a hole or a river, but makes no difference under a wall.
        var underlay = analyzer.GetRole(sprite) == SpriteRole.Solid && !CanChange(sprite) ? EmptyTile : EmptyTile.Where(IsDecoration);
        return stack.Any(Background.Contains) ? stack : [.. underlay, .. stack];
    }

    private bool CanEnclose(string name) => !game.GetSprite(name).MovesByItself && !Background.Contains(name) && !analyzer.GoalSprites.Contains(name)
        && (analyzer.GetRole(name) == SpriteRole.Solid
            || (analyzer.GetRole(name) == SpriteRole.Other && analyzer.AvatarSprites.Any(avatar => Blocks(name, avatar))));

    private bool Blocks(string solid, string mover) => game.Mechanics.IsBlocked(mover, solid);

    private bool CanChange(string name) =>
        game.Interactions.Any(rule => (rule.FirstSprites.Contains(name) && !rule.Blocks) || (rule.SecondSprites.Contains(name) && rule.KillsSecond))
        || analyzer.GetSpawns(name).Count > 0;
}
