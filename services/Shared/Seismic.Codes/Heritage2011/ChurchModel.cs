namespace Seismic.Codes.Heritage2011;

/// <summary>The first-level model of a church, from a survey of its 28 mechanisms.</summary>
internal static class ChurchModel
{
    public static readonly Clause Source = HeritageDirective.Section("5.4.3");

    private const int HighestScore = 3;
    private const int HighestDamage = 5;

    /// <summary>vki or vkp of Tab. 5.1: the highest grade, and one more when two share it.</summary>
    public static int Score(IReadOnlyList<int> grades)
    {
        int highest = grades.DefaultIfEmpty().Max();
        if (highest <= 0)
        {
            return 0;
        }

        bool isShared = grades.Count(grade => grade == highest) > 1;
        return Math.Min(HighestScore, isShared ? highest + 1 : highest);
    }

    /// <summary>iv = Σ ρ (vki − vkp) / (6 Σ ρ) + 1/2, from 0 to 1.</summary>
    public static double VulnerabilityIndex(IReadOnlyList<(double Weight, int Vulnerability, int Protection)> scores)
    {
        double weighted = scores.Sum(score => score.Weight * (score.Vulnerability - score.Protection));
        return weighted / (6 * scores.Sum(score => score.Weight)) + 0.5;
    }

    /// <summary>The PGA that brings the church to SLD or SLV, before the confidence factor, g.</summary>
    public static double Pga(LimitState state, double vulnerabilityIndex)
    {
        double exponent = state == LimitState.Sld ? 2.75 : 5.1;
        return 0.025 * Math.Pow(1.8, exponent - 3.44 * vulnerabilityIndex);
    }

    /// <summary>id = Σ dk / (5 n).</summary>
    public static double DamageIndex(IReadOnlyList<(double Weight, double Grade)> damage) =>
        damage.Average(each => each.Grade) / HighestDamage;

    /// <summary>Σ ρ dk / (5 Σ ρ).</summary>
    public static double WeightedDamageIndex(IReadOnlyList<(double Weight, double Grade)> damage) =>
        damage.Sum(each => each.Weight * each.Grade) / (HighestDamage * damage.Sum(each => each.Weight));
}
