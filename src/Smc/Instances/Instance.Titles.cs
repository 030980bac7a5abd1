namespace Smc;

// What a table says of its agents besides their names, preferences and seats.
public sealed partial class Instance<TLeft, TRight>
{
    /// <summary>
    /// What people call a left agent that its table knows by an id, such as <c>Ada Ito</c> for <c>501</c>. It is null if
    /// the agent has only its <see cref="LeftName"/>. Unlike names, titles may repeat.
    /// </summary>
    public string? LeftTitle(TLeft left) => LeftAgents.RecordAt(LeftAgents.IndexOf(left)).Title;

    /// <summary>What people call a right agent that its table knows by an id, as for <see cref="LeftTitle"/>.</summary>
    public string? RightTitle(TRight right) => RightAgents.RecordAt(RightAgents.IndexOf(right)).Title;

    /// <summary>
    /// The cells of a left agent's row that were not read, such as its address, by their headers. It is empty unless the
    /// instance was read from files at run time.
    /// </summary>
    public IReadOnlyDictionary<string, string> LeftDetails(TLeft left) => LeftAgents.RecordAt(LeftAgents.IndexOf(left)).Details();

    /// <summary>The cells of a right agent's rows that were not read, as for <see cref="LeftDetails"/>.</summary>
    public IReadOnlyDictionary<string, string> RightDetails(TRight right) =>
        RightAgents.RecordAt(RightAgents.IndexOf(right)).Details();
}
