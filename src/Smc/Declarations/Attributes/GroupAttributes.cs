using System.Diagnostics;

namespace Smc;

/// <summary>
/// Puts a right agent in a group that has a capacity over all of its members, such as one supervisor's projects. Groups
/// are for whole placements with single seats on the left.
/// </summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Method, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class GroupAttribute : Attribute
{
    /// <summary>
    /// Marks a method that takes a right agent and returns its group, or null for none. It goes with a method marked
    /// <see cref="GroupCapacityAttribute"/>.
    /// </summary>
    public GroupAttribute()
    {
    }

    /// <summary>Puts this member of the right side's enum in a group whose capacity another member gives.</summary>
    /// <param name="group">The group's name, or a member of any enum.</param>
    public GroupAttribute(object group) => Group = group;

    /// <summary>Puts this member of the right side's enum in a group, and gives the group its capacity.</summary>
    /// <param name="group">The group's name, or a member of any enum.</param>
    /// <param name="capacity">The most that the group's members may hold together: 0 or more.</param>
    public GroupAttribute(object group, int capacity) => (Group, Capacity) = (group, capacity);

    /// <summary>The group as it was written, or null on a method.</summary>
    public object? Group { get; }

    /// <summary>The group's capacity, if it is given here.</summary>
    public int? Capacity { get; }
}

/// <summary>
/// Marks the method that takes a group, as the <see cref="GroupAttribute"/> method returns it, and returns its capacity.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class GroupCapacityAttribute : Attribute;
