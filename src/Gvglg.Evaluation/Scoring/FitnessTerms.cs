using Gvglg.Sdk;

namespace Gvglg.Evaluation;

/// <summary>Equation 1 of Khalifa et al. (2016): a level is fit if skill pays and if playing it uses many rules. Both terms run from 0 to 1.</summary>
public readonly record struct FitnessTerms
{
    // The lead, in the game's largest rewards, and the number of kinds of meeting, at which a term reaches 0.9.
    private const double GoodLead = 10, GoodRuleCount = 3;

    internal FitnessTerms(double scoreDifference, double uniqueRules) => (ScoreDifference, UniqueRules) = (scoreDifference, uniqueRules);

    /// <summary>How far <c>humanlike</c> outscored the best game of <c>onestep</c>.</summary>
    public double ScoreDifference { get; }

    /// <summary>How many kinds of meeting the avatar and its shots brought about.</summary>
    public double UniqueRules { get; }

    /// <summary>The mean of the two terms.</summary>
    public double Value => (ScoreDifference + UniqueRules) / 2;

    internal static FitnessTerms Of(GameAnalyzer analyzer, double lead, int uniqueEvents) =>
        new(analyzer.MaxScoreUnit == 0 ? 1 : Saturate(Math.Max(0, lead) / (GoodLead * analyzer.MaxScoreUnit)), Saturate(uniqueEvents / GoodRuleCount));

    private static double Saturate(double share) => 2 / (1 + Math.Exp(-3 * share)) - 1;
}
