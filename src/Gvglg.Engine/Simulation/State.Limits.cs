using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

// How work is counted against the limits. Once one is passed, the tick is cut short and the game is lost.
internal sealed partial class State
{
    /// <param name="culprit">The type of a hunter, and otherwise the index of a rule.</param>
    public void Stop(Overrun overrun, int culprit = -1)
    {
        if (!Now.IsOverrun)
        {
            (Now.Overrun, Now.Culprit) = (overrun, culprit);
        }
    }

    public void CountPiledContacts(long contacts, int rule)
    {
        if ((Now.PiledContacts += contacts) > Limits.PiledContacts)
        {
            Stop(Overrun.Pile, rule);
        }
    }

    /// <summary>Counts searches that are about to look through so many things each.</summary>
    /// <returns>Whether they may go ahead.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MaySearch(int things, int searches, Overrun overrun, int culprit)
    {
        if (things > Limits.Free && (Now.Looks += (long)things * searches) > Limits.Looks)
        {
            Stop(overrun, culprit);
            return false;
        }

        return true;
    }
}
