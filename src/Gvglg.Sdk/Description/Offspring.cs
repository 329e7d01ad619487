using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>Which sprites bring which others into play.</summary>
internal sealed class Offspring
{
    private readonly GameDescription game;
    private readonly List<(string Source, string Made)> spawns = [];
    private readonly List<(string Source, string Made)> changes = [];

    public Offspring(GameDescription game)
    {
        this.game = game;
        foreach (var sprite in game.GetAllSpriteData())
        {
            Add(spawns, [sprite.Name], sprite.Emits);
        }

        foreach (var rule in game.Interactions)
        {
            // A timer that acts on no sprite still makes things, so it is a source under its own name.
            var firsts = rule.FirstSprites.Count > 0 ? rule.FirstSprites : [InteractionData.Time];
            AddEffect(rule.Delayed ?? rule, firsts);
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

    /// <summary>All that can be reached from <paramref name="start"/> through <paramref name="links"/>, itself included.</summary>
    public static HashSet<string> Reach(string start, ILookup<string, string> links)
    {
        HashSet<string> reached = [start];
        var open = new Stack<string>(reached);
        while (open.TryPop(out var name))
        {
            foreach (var next in links[name].Where(reached.Add))
            {
                open.Push(next);
            }
        }

        return reached;
    }

    /// <summary>What an effect can turn its first sprite into.</summary>
    public IEnumerable<string> FormsGivenBy(InteractionData effect) => effect.Effect switch
    {
        EffectKind.TransformTo or EffectKind.TransformToSingleton or EffectKind.TransformIfCount => Named(effect, "stype", "estype"),
        EffectKind.TransformToRandomChild => Named(effect, "stype").SelectMany(name => game.GetSprite(name).Descendants),
        _ => [],
    };

    private static IEnumerable<string> Named(InteractionData effect, params string[] parameters) => parameters.SelectMany(effect.Parameters.GetSprites);

    private void AddEffect(InteractionData effect, IReadOnlyList<string> firsts)
    {
        Add(changes, firsts, FormsGivenBy(effect));
        switch (effect.Effect)
        {
            case EffectKind.TransformToSingleton:
                Add(changes, Named(effect, "stype"), Named(effect, "stype_other"));
                break;
            case EffectKind.TransformToAll:
                Add(changes, Named(effect, "stype"), Named(effect, "stypeTo"));
                break;
            case EffectKind.UpdateSpawnType:
                Add(spawns, Named(effect, "spawnPoint").SelectMany(name => game.GetSprite(name).Descendants.Prepend(name)), Named(effect, "stype"));
                break;
            case EffectKind.CloneSprite:
                spawns.AddRange(effect.FirstSprites.Select(name => (name, name)));
                break;
            case EffectKind.Spawn or EffectKind.SpawnAbove or EffectKind.SpawnBelow or EffectKind.SpawnLeft or EffectKind.SpawnRight or EffectKind.SpawnBehind:
            case EffectKind.SpawnIfHasLess or EffectKind.SpawnIfHasMore or EffectKind.SpawnIfCounterSubTypes:
                Add(spawns, firsts, Named(effect, "stype", "estype"));
                break;
        }
    }

    // A group without a class is never in play, so it neither makes anything nor is made.
    private void Add(List<(string, string)> links, IEnumerable<string> sources, IEnumerable<string> made) =>
        links.AddRange(sources.Where(CanExist).SelectMany(_ => made.Where(CanExist), (source, name) => (source, name)));

    private bool CanExist(string name) => name == InteractionData.Time || game.GetSprite(name).CanBeCreated;
}
