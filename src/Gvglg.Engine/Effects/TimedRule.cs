namespace Gvglg.Engine;

/// <summary>A rule that an alarm sets off: a <c>TIME</c> rule, or what <c>addTimer</c> leaves behind.</summary>
/// <param name="subjects">The types to whose sprites it applies, or null to apply it once to nobody.</param>
internal sealed class TimedRule(int index, Rule rule, int[]? subjects, int period, bool repeats)
{
    public Rule Rule => rule;
    public int[]? Subjects => subjects;

    public void Set(State state, int delay)
    {
        if (state.Timers.Count >= Limits.Growth)
        {
            state.Stop(Overrun.Growth);
            return;
        }

        state.MaySearch(state.Timers.Count, searches: 1, Overrun.RuleSearch, rule.Index);
        state.Timers.Add(new Alarm(state.Now.Tick + Math.Min(delay, Rulebook.LastTick + 2), index));
    }

    public void GoOff(State state)
    {
        if (subjects is null)
        {
            rule.FireOnTime(state, Handle.None);
        }

        foreach (var type in subjects ?? [])
        {
            for (int member = 0, count = state.GroupOf(type).Count; member < count; member++)
            {
                var sprite = new Handle(type, member);
                if (!state[sprite].Is(SpriteFlags.Killed | SpriteFlags.Disabled))
                {
                    rule.FireOnTime(state, sprite);
                }
            }
        }

        if (repeats)
        {
            // Without a period Java would never leave this tick.
            Set(state, Math.Max(1, period));
        }
    }
}
