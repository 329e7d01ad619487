namespace Gvglg.Engine;

/// <summary>The <c>EOS</c> rules of one type, for sprites that are not wholly on the screen.</summary>
internal sealed class EdgeCheck(int[] types, Rule[] rules) : Job
{
    public override bool Run(State state)
    {
        var anyOutside = false;
        foreach (var rule in rules)
        {
            foreach (var type in types)
            {
                anyOutside |= RunRule(state, rule, type);
            }

            if (!anyOutside)
            {
                break;
            }
        }

        return anyOutside;
    }

    private static bool RunRule(State state, Rule rule, int type)
    {
        var (screen, anyOutside) = (state.Zones.Screen, false);
        var members = state.Members(type);
        for (var index = 0; index < members.Length; index++)
        {
            if (screen.Contains(members[index].Box) || members[index].Is(SpriteFlags.Killed | SpriteFlags.Disabled))
            {
                continue;
            }

            anyOutside = true;
            rule.Fire(state, new Handle(type, index), Handle.None);
            if (state.GroupOf(type).Count != members.Length)
            {
                // Java gives up on the rest of a type when the rule adds to it.
                break;
            }

            members = state.Members(type);
        }

        return anyOutside;
    }
}
