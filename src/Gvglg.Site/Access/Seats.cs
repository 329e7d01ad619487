namespace Gvglg.Site.Access;

/// <summary>A number of open games that those who share its name may have.</summary>
public readonly record struct Quota(string Name, int Games)
{
    public static Quota[] OfJudge(long judge) => [new("judges", Limits.JudgesGames), new($"judge {judge}", Limits.GamesPerJudge)];

    public static Quota[] OfVisitor(HttpContext http) => [new("visitors", Limits.VisitorsGames), new(Gatekeeper.AddressOf(http), Limits.GamesPerAddress)];
}

/// <summary>Counts the open games.</summary>
internal sealed class Seats
{
    private readonly Dictionary<string, int> taken = [];
    private readonly Lock counting = new();

    /// <summary>Takes a seat under each quota, or none if any is full.</summary>
    public bool TryTake(Quota[] quotas)
    {
        lock (counting)
        {
            var fits = Array.TrueForAll(quotas, quota => taken.GetValueOrDefault(quota.Name) < quota.Games);
            Add(quotas, fits ? 1 : 0);
            return fits;
        }
    }

    public void Free(Quota[] quotas)
    {
        lock (counting)
        {
            Add(quotas, -1);
        }
    }

    private void Add(Quota[] quotas, int change)
    {
        foreach (var (name, _) in quotas)
        {
            if ((taken[name] = taken.GetValueOrDefault(name) + change) == 0)
            {
                taken.Remove(name);
            }
        }
    }
}
