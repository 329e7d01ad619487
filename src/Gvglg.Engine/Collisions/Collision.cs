using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>The rules for one pair of types, each of which makes a <see cref="Pass"/> over them in turn.</summary>
internal sealed class Collision(Pairing pair, ShieldedRule[] rules) : Job
{
    private readonly Pass[] passes = Array.ConvertAll(rules, rule => new Pass(pair, rule.Rule, rule.Shield));

    // Many rules seldom fire, and specialising them would be most of the compiler's work. Nothing else reads this.
    private bool hasRun;

    public override bool Run(State state) =>
        (pair.IsHeavy(state) || pair.MayTouch(state)) && (hasRun ? RunRules(state) : RunRulesPlainly(state));

    [SeldomRun, MethodImpl(MethodImplOptions.NoInlining)]
    private bool RunRulesPlainly(State state)
    {
        // Threads that share a plan must not keep writing to it.
        if (!hasRun)
        {
            hasRun = true;
        }

        return RunRules(state);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool RunRules(State state)
    {
        var counted = state.Now.PiledContacts;
        pair.CountGiants(state, passes.Length, passes[0].Rule);
        foreach (var pass in passes)
        {
            if (state.Now.IsOverrun || !(pass.IsShielded(state) || pass.Run(state)))
            {
                // Nothing fired, so the later rules would find nothing either. But a run that was counted is due
                // again, or the count would depend on whether anything else woke it.
                return pair.SensesGround || state.Now.PiledContacts != counted;
            }
        }

        return true;
    }
}
