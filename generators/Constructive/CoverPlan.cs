using Gvglg.Sdk;

namespace Gvglg.Generators;

/// <summary>How much of a level each role's sprites should cover.</summary>
internal sealed class CoverPlan
{
    private const double MostCover = 0.1;

    // The part of the cover that does not depend on how many sprites are spawned.
    private const double FixedShare = 0.8;
    private const double Noise = 0.05;

    private readonly Dictionary<SpriteRole, double> covers;

    public CoverPlan(GameAnalyzer analyzer, Random random)
    {
        double Noisy(double value) => value * (1 + Noise * (2 * random.NextDouble() - 1));
        Dictionary<SpriteRole, double> weights = analyzer.PlaceableSprites.GroupBy(analyzer.GetRole)
            .ToDictionary(role => role.Key, role => Noisy(role.Sum(sprite => analyzer.GetPriority(sprite) + 1)));
        double collectible = weights.GetValueOrDefault(SpriteRole.Collectible), harmful = weights.GetValueOrDefault(SpriteRole.Harmful);
        double roomLeftBySpawns = FixedShare + (1 - FixedShare) / (analyzer.SpawnedSprites.Count + 1);
        double total = Noisy(MostCover * roomLeftBySpawns * (collectible + 1) / (collectible + harmful + 1));
        covers = weights.ToDictionary(role => role.Key, role => total * role.Value / weights.Values.Sum());
    }

    /// <summary>The number of sprites of a role on so many tiles: at least one, if the game has any.</summary>
    public int CountOf(SpriteRole role, int area) => (int)Math.Ceiling(covers.GetValueOrDefault(role) * area);
}
