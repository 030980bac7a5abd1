using Smc;

namespace Samples;

/// <summary>
/// The build reads both files and generates the enums <c>Intern</c> and <c>Team</c>. A bad cell is a build error at its
/// line and column.
/// </summary>
[SmcInstance(File = "interns.smc.csv", CapacityFile = "desks.smc.csv", Left = "Intern", Right = "Team")]
internal static partial class Placement;
