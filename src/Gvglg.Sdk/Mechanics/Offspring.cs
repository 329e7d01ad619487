namespace Gvglg.Sdk;

/// <summary>Which sprites bring which others into play.</summary>
internal sealed class Offspring
{
    private readonly GameDescription game;
    private readonly List<(string Source, string Made)> spawns = [];
    private readonly List<(string Source, string Made)> changes = [];

    public Offspring(GameDescription game, IEnumerable<Deed> deeds)
    {
        this.game = game;
        foreach (var sprite in game.Sprites)
        {
            Add(spawns, [sprite.Name], sprite.Emits);
        }

        foreach (var deed in deeds)
        {
            AddDeed(deed);
        }

        Spawns = spawns.Distinct().ToLookup(pair => pair.Source, pair => pair.Made);
        Becomes = changes.Distinct().ToLookup(pair => pair.Source, pair => pair.Made);
        MadeByOthers = [.. spawns.Concat(changes).Where(pair => pair.Source != pair.Made).Select(pair => pair.Made)];
    }

    /// <summary>What each sprite adds to the game beside itself.</summary>
    public ILookup<string, string> Spawns { get; }

    /// <summary>What each sprite can turn into.</summary>
    public ILookup<string, string> Becomes { get; }

    public HashSet<string> MadeByOthers { get; }

    /// <summary>The start and all that <paramref name="next"/> leads to from it, the nearest first.</summary>
    public static List<string> Reach(string start, Func<string, IEnumerable<string>> next)
    {
        List<string> reached = [start];
        HashSet<string> seen = [start];
        for (var index = 0; index < reached.Count; index++)
        {
            reached.AddRange(next(reached[index]).Where(seen.Add));
        }

        return reached;
    }

    private void AddDeed(Deed deed)
    {
        Add(changes, deed.Firsts, deed.Becomes);
        Add(spawns, deed.Firsts, deed.Creates);
        if (deed.Replaces is var (old, heir))
        {
            changes.Add((old, heir));
        }

        if (deed.Retools is var (spawners, product))
        {
            Add(spawns, spawners, [product]);
        }

        if (deed.Clones)
        {
            spawns.AddRange(deed.Firsts.Select(name => (name, name)));
        }
    }

    // A group without a class is never in play, so it neither makes anything nor is made.
    private void Add(List<(string, string)> links, IEnumerable<string> sources, IEnumerable<string> made) =>
        links.AddRange(sources.Where(CanExist).SelectMany(_ => made.Where(CanExist), (source, name) => (source, name)));

    private bool CanExist(string name) => game.GetSprite(name).CanBeCreated;
}
