using System.Collections.ObjectModel;

namespace Smc;

/// <summary>A checked copy of some goals. It is equal to another with the same goals, so that options compare by value.</summary>
internal sealed class GoalList : ReadOnlyCollection<Goal>
{
    private GoalList(Goal[] goals)
        : base(goals)
    {
    }

    public static GoalList None { get; } = new([]);

    /// <summary>Null stands for none, since a serialiser gives that for a list that is left out.</summary>
    public static GoalList Of(IEnumerable<Goal>? goals, string name)
    {
        GoalList list = new([.. goals ?? []]);
        HashSet<Goal> seen = [];
        foreach (Goal goal in list)
        {
            if (!Enum.IsDefined(goal) || !seen.Add(goal))
            {
                string problem = Enum.IsDefined(goal) ? " twice" : ", which is not a goal";
                throw new ArgumentOutOfRangeException(name, $"{name} has {goal}{problem}.");
            }
        }

        return list;
    }

    public override bool Equals(object? obj) => obj is GoalList other && this.SequenceEqual(other);

    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);

    public override string ToString() => $"[{string.Join(", ", this)}]";
}
