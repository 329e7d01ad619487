namespace Gvglg.Sdk;

/// <summary>Finds the three kinds of key to one door: a resource, a change of form, and a switch.</summary>
internal sealed class KeyFinder(GameDescription game, string door)
{
    private readonly Mechanics mechanics = game.Mechanics;

    public IEnumerable<(string Sprite, int Count)> Find() =>
        ByResource().Concat(ByForm().Concat(BySwitch()).Select(key => (Sprite: key, Count: 1)))
            .Where(key => key.Sprite != door && !IsAvatar(key.Sprite))
            .Distinct();

    // A rule that kills the rich, or rewards the poor, is no lock.
    private static bool IsLock(Deed deed, Holding needs) =>
        needs.IsCeiling == (needs.Holder == Party.First && deed.Kills.HasFlag(Party.First));

    private IEnumerable<(string Sprite, int Count)> ByResource() =>
        from deed in mechanics.GetDeedsWithAvatar(door)
        where deed.Needs is not null && IsLock(deed, deed.Needs)
        let amount = deed.Needs!.Amount + (deed.Needs.IsCeiling ? 1 : 0)
        from source in mechanics.GetSources(deed.Needs!.Resource)
        select (source.Sprite, Math.Max(1, (int)Math.Ceiling((double)amount / source.Amount)));

    private IEnumerable<string> BySwitch() =>
        mechanics.Deeds.Where(deed => deed.RemovesElsewhere.Contains(door))
            .SelectMany(deed => deed.Firsts.Concat(deed.Seconds));

    /// <summary>What changes the avatar on its shortest ways to a form that the door treats better.</summary>
    private IEnumerable<string> ByForm()
    {
        if (game.Analyzer.StartingAvatars is not [var start, ..])
        {
            return [];
        }

        HashSet<string> seen = [start];
        List<(string Form, string[] Keys)> reached = [(start, [])];
        while (reached.Count > 0 && !reached.Exists(way => Frees(start, way.Form)))
        {
            var known = seen.ToHashSet();
            reached =
            [
                .. from way in reached.DistinctBy(way => way.Form)
                   from deed in mechanics.GetDeedsOn(way.Form)
                   from form in deed.Becomes
                   where IsAvatar(form) && !known.Contains(form)
                   select (form, way.Keys.Concat(deed.Seconds).ToArray()),
            ];
            seen.UnionWith(reached.Select(way => way.Form));
        }

        return reached.Where(way => Frees(start, way.Form)).SelectMany(way => way.Keys);
    }

    private bool Frees(string start, string form)
    {
        var keepsForm = mechanics.GetDeedsOn(form, door).All(deed => deed.Becomes.Count == 0);
        return (Hinders(start) && !Hinders(form) && keepsForm) || (!Destroys(start) && Destroys(form));
    }

    private bool Hinders(string avatar) =>
        mechanics.GetDeedsOn(avatar, door).Any(deed => (deed.Blocks | deed.Kills).HasFlag(Party.First))
        || mechanics.GetDeedsOn(door, avatar).Any(deed => deed.Blocks.HasFlag(Party.Second));

    private bool Destroys(string avatar) =>
        mechanics.GetDeedsOn(door, avatar).Any(deed => deed.Kills.HasFlag(Party.First));

    private bool IsAvatar(string name) => game.GetSprite(name).IsAvatar;
}
