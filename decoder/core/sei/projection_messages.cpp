#include "decoder/core/elements/projection_messages.h"
#include "decoder/core/sei/sei_messages.h"

namespace codeclens {
namespace {

void parseEquirectangular(SyntaxReader& in) {
    const auto scope = in.enter(el::equirectangular_projection);
    if (in.flag(el::erp_cancel_flag))
        return;
    in.flag(el::erp_persistence_flag);
    const bool guardBands = in.flag(el::erp_guard_band_flag);
    in.u(2, el::erp_reserved_zero_2bits);
    if (guardBands) {
        in.u(3, el::erp_guard_band_type);
        in.u(8, el::erp_left_guard_band_width);
        in.u(8, el::erp_right_guard_band_width);
    }
}

void parseGeneralizedCubemap(SyntaxReader& in) {
    constexpr int kParameterised = 2;
    const auto scope = in.enter(el::generalized_cubemap_projection);
    if (in.flag(el::gcmp_cancel_flag))
        return;
    in.flag(el::gcmp_persistence_flag);
    const int packing = in.u(3, el::gcmp_packing_type);
    const int mapping = in.u(2, el::gcmp_mapping_function_type);
    const int faces = packing == 4 || packing == 5 ? 5 : 6;
    for (int i = 0; i < faces; ++i) {
        in.u(3, el::gcmp_face_index[i]);
        in.u(2, el::gcmp_face_rotation[i]);
        if (mapping == kParameterised) {
            in.u(7, el::gcmp_function_coeff_u[i]);
            in.flag(el::gcmp_function_u_affected_by_v_flag[i]);
            in.u(7, el::gcmp_function_coeff_v[i]);
            in.flag(el::gcmp_function_v_affected_by_u_flag[i]);
        }
    }
    if (in.flag(el::gcmp_guard_band_flag)) {
        in.u(3, el::gcmp_guard_band_type);
        in.flag(el::gcmp_guard_band_boundary_exterior_flag);
        in.u(4, el::gcmp_guard_band_samples_minus1);
    }
}

void parseSphereRotation(SyntaxReader& in) {
    const auto scope = in.enter(el::sphere_rotation);
    if (in.flag(el::sphere_rotation_cancel_flag))
        return;
    in.flag(el::sphere_rotation_persistence_flag);
    in.u(6, el::sphere_rotation_reserved_zero_6bits);
    in.i(32, el::yaw_rotation);
    in.i(32, el::pitch_rotation);
    in.i(32, el::roll_rotation);
}

void parsePackedRegion(SyntaxReader& in, int i) {
    in.u(4, el::rwp_reserved_zero_4bits[i]);
    in.u(3, el::rwp_transform_type[i]);
    const bool guardBands = in.flag(el::rwp_guard_band_flag[i]);
    in.u32(32, el::rwp_proj_region_width[i]);
    in.u32(32, el::rwp_proj_region_height[i]);
    in.u32(32, el::rwp_proj_region_top[i]);
    in.u32(32, el::rwp_proj_region_left[i]);
    in.u(16, el::rwp_packed_region_width[i]);
    in.u(16, el::rwp_packed_region_height[i]);
    in.u(16, el::rwp_packed_region_top[i]);
    in.u(16, el::rwp_packed_region_left[i]);
    if (!guardBands)
        return;
    in.u(8, el::rwp_left_guard_band_width[i]);
    in.u(8, el::rwp_right_guard_band_width[i]);
    in.u(8, el::rwp_top_guard_band_height[i]);
    in.u(8, el::rwp_bottom_guard_band_height[i]);
    in.flag(el::rwp_guard_band_not_used_for_pred_flag[i]);
    for (int j = 0; j < 4; ++j)
        in.u(3, el::rwp_guard_band_type[i][j]);
    in.u(3, el::rwp_guard_band_reserved_zero_3bits[i]);
}

void parseRegionWisePacking(SyntaxReader& in) {
    const auto scope = in.enter(el::regionwise_packing);
    if (in.flag(el::rwp_cancel_flag))
        return;
    in.flag(el::rwp_persistence_flag);
    in.flag(el::rwp_constituent_picture_matching_flag);
    in.u(5, el::rwp_reserved_zero_5bits);
    const int regions = in.u(8, el::rwp_num_packed_regions);
    in.u32(32, el::rwp_proj_picture_width);
    in.u32(32, el::rwp_proj_picture_height);
    in.u(16, el::rwp_packed_picture_width);
    in.u(16, el::rwp_packed_picture_height);
    for (int i = 0; i < regions; ++i)
        parsePackedRegion(in, i);
}

void parseOmniViewport(SyntaxReader& in) {
    const auto scope = in.enter(el::omni_viewport);
    in.u(10, el::omni_viewport_id);
    if (in.flag(el::omni_viewport_cancel_flag))
        return;
    in.flag(el::omni_viewport_persistence_flag);
    const int count = 1 + in.u(4, el::omni_viewport_cnt_minus1);
    for (int i = 0; i < count; ++i) {
        in.i(32, el::omni_viewport_azimuth_centre[i]);
        in.i(32, el::omni_viewport_elevation_centre[i]);
        in.i(32, el::omni_viewport_tilt_centre[i]);
        in.u32(32, el::omni_viewport_hor_range[i]);
        in.u32(32, el::omni_viewport_ver_range[i]);
    }
}

} // namespace

bool parseProjectionSeiPayload(SyntaxReader& in, SeiType type) {
    switch (type) {
    case SeiType::Equirectangular:
        parseEquirectangular(in);
        return true;
    case SeiType::GeneralizedCubemap:
        parseGeneralizedCubemap(in);
        return true;
    case SeiType::SphereRotation:
        parseSphereRotation(in);
        return true;
    case SeiType::RegionWisePacking:
        parseRegionWisePacking(in);
        return true;
    case SeiType::OmniViewport:
        parseOmniViewport(in);
        return true;
    default:
        return false;
    }
}

} // namespace codeclens
