using Gvglg.Sdk;

namespace Gvglg.Generators;

/// <summary>How much of a level each role's sprites should cover.</summary>
internal sealed class CoverPlan(Dictionary<SpriteRole, double> covers)
{
    private const double MostCover = 0.1;

    // The part of the cover that does not depend on how many sprites are spawned.
    private const double FixedShare = 0.8;
    private const double Noise = 0.05;

    /// <summary>The paper's plan: more cover with collectibles, less with harmful and spawned sprites, shared out by priority.</summary>
    public static CoverPlan ByPriority(GameAnalyzer analyzer, Random random)
    {
        double Noisy(double value) => value * (1 + Noise * (2 * random.NextDouble() - 1));
        var weights = analyzer.PlaceableSprites.GroupBy(analyzer.GetRole)
            .ToDictionary(role => role.Key, role => Noisy(role.Sum(sprite => analyzer.GetPriority(sprite) + 1)));
        double collectible = weights.GetValueOrDefault(SpriteRole.Collectible), harmful = weights.GetValueOrDefault(SpriteRole.Harmful);
        var roomLeftBySpawns = FixedShare + (1 - FixedShare) / (analyzer.SpawnedSprites.Count + 1);
        var total = Noisy(MostCover * roomLeftBySpawns * (collectible + 1) / (collectible + harmful + 1));
        return new CoverPlan(weights.ToDictionary(role => role.Key, role => total * role.Value / weights.Values.Sum()));
    }

    /// <summary>A plan that ignores priorities: anything from open and bare to a maze, or a field of things to collect.</summary>
    public static CoverPlan Any(GameAnalyzer analyzer, Random random) =>
        new(analyzer.PlaceableSprites.Select(analyzer.GetRole).Distinct().ToDictionary(role => role, role => role switch
        {
            SpriteRole.Solid => 0.3 * random.NextDouble(),
            SpriteRole.Collectible => 0.3 * Math.Pow(random.NextDouble(), 2),
            _ => 0.1 * Math.Pow(random.NextDouble(), 4),
        }));

    /// <summary>The number of sprites of a role on so many tiles: at least one, if the game has any.</summary>
    public int CountOf(SpriteRole role, int area) => (int)Math.Ceiling(covers.GetValueOrDefault(role) * area);
}
