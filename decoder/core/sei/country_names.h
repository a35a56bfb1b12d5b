#pragma once

#include <array>
#include <string_view>

namespace codeclens {

/// By the country code of ITU-T T.35.
inline constexpr auto kCountryNames = [] {
    // clang-format off
    std::array<std::string_view, 256> names{
        "Japan", "Albania", "Algeria", "American Samoa",
        "Germany", "Anguilla", "Antigua and Barbuda", "Argentina",
        "Ascension", "Australia", "Austria", "Bahamas",
        "Bahrain", "Bangladesh", "Barbados", "Belgium",
        "Belize", "Benin", "Bermuda", "Bhutan",
        "Bolivia", "Botswana", "Brazil", "British Antarctic Territory",
        "British Indian Ocean Territory", "British Virgin Islands", "Brunei", "Bulgaria",
        "Myanmar", "Burundi", "Belarus", "Cameroon",
        "Canada", "Cape Verde", "Cayman Islands", "Central African Republic",
        "Chad", "Chile", "China", "Colombia",
        "Comoros", "Congo", "Cook Islands", "Costa Rica",
        "Cuba", "Cyprus", "Czechia", "Cambodia",
        "North Korea", "Denmark", "Djibouti", "Dominican Republic",
        "Dominica", "Ecuador", "Egypt", "El Salvador",
        "Equatorial Guinea", "Ethiopia", "Falkland Islands", "Fiji",
        "Finland", "France", "French Polynesia", "",
        "Gabon", "Gambia", "Germany", "Angola",
        "Ghana", "Gibraltar", "Greece", "Grenada",
        "Guam", "Guatemala", "Guernsey", "Guinea",
        "Guinea-Bissau", "Guyana", "Haiti", "Honduras",
        "Hong Kong", "Hungary", "Iceland", "India",
        "Indonesia", "Iran", "Iraq", "Ireland",
        "Israel", "Italy", "Ivory Coast", "Jamaica",
        "Afghanistan", "Jersey", "Jordan", "Kenya",
        "Kiribati", "South Korea", "Kuwait", "Laos",
        "Lebanon", "Lesotho", "Liberia", "Libya",
        "Liechtenstein", "Luxembourg", "Macao", "Madagascar",
        "Malaysia", "Malawi", "Maldives", "Mali",
        "Malta", "Mauritania", "Mauritius", "Mexico",
        "Monaco", "Mongolia", "Montserrat", "Morocco",
        "Mozambique", "Nauru", "Nepal", "Netherlands",
        "Netherlands Antilles", "New Caledonia", "New Zealand", "Nicaragua",
        "Niger", "Nigeria", "Norway", "Oman",
        "Pakistan", "Panama", "Papua New Guinea", "Paraguay",
        "Peru", "Philippines", "Poland", "Portugal",
        "Puerto Rico", "Qatar", "Romania", "Rwanda",
        "Saint Kitts and Nevis", "Saint Croix", "Saint Helena", "Saint Lucia",
        "San Marino", "Saint Thomas", "Sao Tome and Principe", "Saint Vincent",
        "Saudi Arabia", "Senegal", "Seychelles", "Sierra Leone",
        "Singapore", "Solomon Islands", "Somalia", "South Africa",
        "Spain", "Sri Lanka", "Sudan", "Suriname",
        "Eswatini", "Sweden", "Switzerland", "Syria",
        "Tanzania", "Thailand", "Togo", "Tonga",
        "Trinidad and Tobago", "Tunisia", "Turkey", "Turks and Caicos Islands",
        "Tuvalu", "Uganda", "Ukraine", "United Arab Emirates",
        "United Kingdom", "United States", "Burkina Faso", "Uruguay",
        "Russia", "Vanuatu", "Vatican", "Venezuela",
        "Vietnam", "Wallis and Futuna", "Samoa", "Yemen",
        "Yemen", "Yugoslavia", "DR Congo", "Zambia",
        "Zimbabwe", "Slovakia", "Slovenia",
    };
    // clang-format on
    names.back() = "in the next byte";
    return names;
}();

} // namespace codeclens
