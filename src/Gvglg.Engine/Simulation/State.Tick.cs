using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

// The order of events in a tick.
internal sealed partial class State
{
    /// <summary>Plays one tick. A game that is over stays as it is.</summary>
    public void Step(GameAction first, GameAction second)
    {
        Journal?.Clear();
        if (Now.IsOver)
        {
            return;
        }

        Now.Tick++;
        MoveAvatar(ref Now.Players[0], first);
        if (Now.Players[1].Avatar.Exists)
        {
            MoveAvatar(ref Now.Players[1], second);
        }

        RunDue(ref Now.AwakeTypes, World.Turns);
        while (Timers.IsDue(Now.Tick) && !Now.IsOverrun)
        {
            World.Rules.TimedRules[Timers.Pop().Rule].GoOff(this);
        }

        RunDue(ref Now.PendingChecks, World.Checks);
        if (Now.HasShields)
        {
            Now.HasShields = false;
            Array.Clear(Workspace.Shields);
        }

        if (Now.HasKilled)
        {
            Sweep();
        }

        if (Now.CountsChanged || Now.IsOverrun || Now.Tick >= World.Rules.TickLimit)
        {
            Referee.Judge(this);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveAvatar(ref Player player, GameAction action)
    {
        if (!player.Avatar.Exists)
        {
            return;
        }

        ref var avatar = ref this[player.Avatar];
        if (!avatar.Is(SpriteFlags.Disabled))
        {
            var control = TypeOf(player.Avatar).Control!;
            player.LastAction = control.Allows(action) ? action : GameAction.Nil;
            avatar.BeginTurn();
            control.Act(this, ref player, ref avatar, player.LastAction);
        }
    }

    /// <summary>Runs the jobs whose bits are set, in order. One that is made due by an earlier job runs in this tick, by a later job in the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RunDue(ref ulong due, Job[] jobs)
    {
        for (var ahead = due; ahead != 0 && !Now.IsOverrun;)
        {
            var index = BitOperations.TrailingZeroCount(ahead);
            var bit = 1UL << index;
            due &= ~bit;
            if (jobs[index].Run(this))
            {
                due |= bit;
            }

            ahead = due & (~1UL << index);
        }
    }
}
