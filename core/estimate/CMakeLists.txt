epifront_layer(estimate USES analysis policy)
target_link_libraries(epifront_estimate PRIVATE Eigen3::Eigen GSL::gsl)
