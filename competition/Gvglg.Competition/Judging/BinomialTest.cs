using MathNet.Numerics;

namespace Gvglg.Competition.Judging;

/// <summary>Exact tests of the hypothesis that each vote is a fair coin.</summary>
internal static class BinomialTest
{
    /// <summary>The chance of at least this many votes in favour.</summary>
    public static double OneSided(int inFavour, int against) => inFavour == 0 ? 1 : SpecialFunctions.BetaRegularized(inFavour, against + 1, 0.5);

    /// <summary>The chance of a split at least this uneven, either way.</summary>
    public static double TwoSided(int inFavour, int against) => Math.Min(1, 2 * OneSided(Math.Max(inFavour, against), Math.Min(inFavour, against)));
}
