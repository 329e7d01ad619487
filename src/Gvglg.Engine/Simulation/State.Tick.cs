using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

// The order of events in a tick.
internal sealed partial class State
{
    /// <summary>Plays one tick, by the quickest code that is ready. A game that is over stays as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(GameAction first, GameAction second) => stepper.Step(this, first, second);

    /// <summary>The plain form of <see cref="Step"/>, from which the <see cref="Specialiser"/> starts.</summary>
    public void PlayTick(GameAction first, GameAction second)
    {
        Journal?.Clear();
        if (Now.IsOver)
        {
            return;
        }

        Now.Tick++;
        MoveAvatar(ref Now.Players[0], first);
        if (Rules.Players > 1)
        {
            MoveAvatar(ref Now.Players[1], second);
        }

        RunDue(ref Now.AwakeTypes, Plan.Turns);
        while (Rules.HasTimers && Timers.IsDue(Now.Tick) && !Now.IsOverrun)
        {
            Rules.TimedRules[Timers.Pop().Rule].GoOff(this);
        }

        RunDue(ref Now.PendingChecks, Plan.Checks);
        if (Rules.ShieldCount > 0 && Now.HasShields)
        {
            Now.HasShields = false;
            Workspace.Shields.AsSpan().Clear();
        }

        if (Now.HasKilled)
        {
            Sweep();
        }

        if (Now.CountsChanged || Now.IsOverrun || Now.Tick >= Rules.TickLimit)
        {
            Referee.Judge(this);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveAvatar(ref Player player, GameAction action)
    {
        // Asking each type in turn lets specialised code know which one it has.
        foreach (var type in Plan.AvatarTypes)
        {
            if (player.Avatar.Type == type.Id)
            {
                ref var avatar = ref Listed(type.Id, player.Avatar.Index);
                if (!avatar.Is(SpriteFlags.Disabled))
                {
                    player.LastAction = type.Control!.Allows(action) ? action : GameAction.Nil;
                    avatar.BeginTurn();
                    type.Control.Act(this, ref player, ref avatar, player.LastAction);
                }

                return;
            }
        }
    }

    /// <summary>
    /// Runs the jobs whose bits are set, in order.
    /// One that is made due by an earlier job runs in this tick, by a later job in the next.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RunDue(ref ulong due, Slot[] slots)
    {
        foreach (var slot in slots)
        {
            if ((due & slot.Bits) == 0)
            {
                continue;
            }

            if (slot.IsShared)
            {
                due &= ~slot.Bits;
                var isDueAgain = slot.Job.Run(this);
                due |= isDueAgain ? slot.Bits : 0;
            }
            else if (!slot.Job.Run(this))
            {
                due &= ~slot.Bits;
            }
        }
    }
}
