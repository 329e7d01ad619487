namespace Gvglg.Sdk;

/// <summary>Works back through the rules from what should happen to all that can have a part in it.</summary>
internal sealed class Causes(GameDescription game)
{
    private readonly Mechanics mechanics = game.Mechanics;
    private readonly Queue<string> open = [];

    public HashSet<string> Found { get; } = [];

    public Causes Removing(IEnumerable<string> sprites)
    {
        foreach (var sprite in sprites)
        {
            Want(sprite);
            WantAll(deed => deed.GetRemovers(sprite).Any());
        }

        return FollowUp();
    }

    public Causes Making(IEnumerable<string> sprites)
    {
        foreach (var sprite in sprites)
        {
            Want(sprite);
        }

        return FollowUp();
    }

    /// <summary>Adds what undoes the harm that time does to an avatar.</summary>
    public Causes StayingAlive()
    {
        foreach (var avatar in game.Analyzer.AvatarSprites)
        {
            foreach (var drain in mechanics.GetDeedsOn(avatar).Where(deed => deed.Timer is not null))
            {
                WantAll(deed => drain.Health < 0 && deed.Health > 0 && deed.Firsts.Contains(avatar));
                WantResource(drain.Needs is { IsCeiling: true } shortage ? shortage.Resource : null);
            }
        }

        return FollowUp();
    }

    private Causes FollowUp()
    {
        while (open.TryDequeue(out var sprite))
        {
            WantAll(deed => deed.Products.Contains(sprite));
            foreach (var (key, _) in mechanics.GetKeys(sprite))
            {
                Want(key);
            }

            foreach (var maker in game.Analyzer.Sprites.Select(game.GetSprite).Where(it => it.Emits.Contains(sprite)))
            {
                WantOneOf([maker.Name]);
                WantResource(maker.GetAmmunition(sprite));
            }
        }

        return this;
    }

    private void WantAll(Func<Deed, bool> helps)
    {
        foreach (var deed in mechanics.Deeds.Where(helps))
        {
            WantOneOf(deed.Firsts);
            WantOneOf(deed.Seconds);
            WantOneOf(deed.Replaces is var (old, _) ? [old] : []);
            WantResource(deed.Needs is { IsCeiling: false } needs ? needs.Resource : null);
        }
    }

    private void WantResource(string? resource)
    {
        foreach (var (source, _) in resource is null ? [] : mechanics.GetSources(resource))
        {
            WantOneOf([source]);
        }
    }

    // What the avatar can do as it starts is no reason to change its form.
    private void WantOneOf(IReadOnlyList<string> sprites)
    {
        var needsNoForm = sprites.Any(game.Analyzer.StartingAvatars.Contains);
        foreach (var sprite in sprites.Where(name => !(needsNoForm && game.GetSprite(name).IsAvatar)))
        {
            Want(sprite);
        }
    }

    private void Want(string sprite)
    {
        if (!game.Analyzer.IsAbstract(sprite) && !game.Analyzer.IsBackground(sprite) && Found.Add(sprite))
        {
            open.Enqueue(sprite);
        }
    }
}
